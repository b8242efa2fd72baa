class TagsController < ApplicationController
  before_action { @post = Post.find(params[:post_id]) }

  def edit
    @post.tags.build
  end

  def update
    if @post.update(params.fetch(:post, {}).permit(tags_attributes: [:id, :name, :_destroy]))
      redirect_to @post, notice: "Tags were successfully updated."
    else
      render :edit
    end
  end
end
