gem "rails"

group :test do
  gem "rspec"
end
