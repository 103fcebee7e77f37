Shop.routes.draw do
  root "home#show"
  namespace :admin do
    resources :users
  end
end
