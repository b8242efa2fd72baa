class ApplicationController < ActionController::Base
  before_action :require_user
  helper_method :current_user

  private
    def current_user
      @current_user ||= User.find_by(id: cookies.signed[:user_id])
    end

    def require_user
      return if current_user

      session[:return_to] = request.get? ? request.url : request.referer
      redirect_to new_session_url, alert: "Please sign in."
    end
end
