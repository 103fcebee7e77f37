source "https://rubygems.org"

<<<<<<< left -- pleach: both sides added `pg`, differently: left has `gem "pg", "~> 1.4"`, right `gem "pg", "~> 1.5"`
gem "pg", "~> 1.4"
=======
gem "pg", "~> 1.5"
>>>>>>> right
gem "puma", "~> 6.0"
gem "rake"

group :test do
  gem "rspec"
end
