gem "rails"

group :test do
  gem "rspec"
  gem "webmock"
end
