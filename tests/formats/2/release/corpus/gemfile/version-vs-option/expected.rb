source "https://rubygems.org"

gem "puma", "~> 6.4", require: false
gem "rake"

group :test do
  gem "rspec"
end
