require "cart"
Given(/^I pay$/) do
  @cart.pay
end
