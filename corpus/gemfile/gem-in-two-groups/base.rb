group :development do
  gem "rake"
end

group :test do
  gem "minitest"
end
