source "https://rubygems.org"

gem "puma", "~> 6.2"
gem "rake"

group :test do
  gem "rspec"
end
