require "cart"
<<<<<<< left -- pleach: `/^I pay$/` would be declared twice
Given(/^I pay$/) do
  @cart.pay
=======
When(/^I pay$/) do
  pay(@cart)
>>>>>>> right
end
