source "https://rubygems.org"

<<<<<<< left
=======
gem "puma", "~> 6.4"
>>>>>>> right
gem "rake"

group :test do
  gem "rspec"
end
