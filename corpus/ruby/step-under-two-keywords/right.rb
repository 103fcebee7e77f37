require "cart"
When(/^I pay$/) do
  pay(@cart)
end
