Shop.routes.draw do
  root "home#show"
end
