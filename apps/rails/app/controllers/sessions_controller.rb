class SessionsController < ApplicationController
  skip_before_action :require_user

  def new
  end

  def create
    user = User.find_by(username: params[:username])

    if user&.authenticate(params[:password])
      destination = session[:return_to] || posts_url
      reset_session
      cookies.signed[:user_id] = { value: user.id, httponly: true, same_site: :lax }
      redirect_to destination
    else
      redirect_to new_session_url, alert: "That username and password do not match."
    end
  end

  def destroy
    cookies.delete(:user_id)
    reset_session
    redirect_to new_session_url
  end
end
