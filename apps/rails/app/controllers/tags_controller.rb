class TagsController < ApplicationController
  before_action { @post = Post.find(params[:post_id]) }

  def edit
    @post.tags.build
  end

  def update
    if request.headers["Fnbus-Validate"]
      @post.assign_attributes(tag_params)
      @post.validate
      return render :edit
    end

    if @post.update(tag_params)
      redirect_to @post, notice: "Tags were successfully updated."
    else
      render :edit
    end
  end

  private
    def tag_params
      params.fetch(:post, {}).permit(tags_attributes: [:id, :name, :_destroy])
    end
end
