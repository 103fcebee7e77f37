source "https://rubygems.org"

gem "rake"

group :test do
  gem "rspec"
end
