source "https://rubygems.org"

gem "puma", "~> 6.0"
gem "rake"

group :test do
  gem "rspec"
  gem "simplecov", require: false
end
