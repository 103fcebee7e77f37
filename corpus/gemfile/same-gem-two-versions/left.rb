source "https://rubygems.org"

gem "pg", "~> 1.4"
gem "puma", "~> 6.0"
gem "rake"

group :test do
  gem "rspec"
end
