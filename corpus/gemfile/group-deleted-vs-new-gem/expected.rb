gem "rails"

group :test do
  gem "webmock"
end
