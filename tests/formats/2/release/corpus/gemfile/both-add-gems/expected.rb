source "https://rubygems.org"

gem "puma", "~> 6.0"
gem "rack", "~> 3.0"
gem "rails"
gem "rake"

group :test do
  gem "rspec"
end
