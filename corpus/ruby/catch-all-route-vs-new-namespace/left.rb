Shop.routes.draw do
  root "home#show"
  get "*path", to: "home#missing"
end
