Rails.application.routes.draw do
  resource :session, only: [:new, :create, :destroy]
  resources :posts do
    resource :attachment, only: :show
    resource :tags, only: [:edit, :update]
  end
  resources :notes, only: [:index, :edit, :update]
  root to: redirect("/posts", status: 302)
end
