source "https://rubygems.org"

gem "puma", "~> 6.0"
gem "rake"
gem "pg", "~> 1.5"

group :test do
  gem "rspec"
end
