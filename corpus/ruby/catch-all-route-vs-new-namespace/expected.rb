Shop.routes.draw do
  root "home#show"
<<<<<<< left
  get "*path", to: "home#missing"
=======
  namespace :admin do
    resources :users
  end
>>>>>>> right
end
