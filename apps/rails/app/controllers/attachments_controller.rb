class AttachmentsController < ApplicationController
  def show
    post = Post.where.not(attachment_name: nil).find(params[:post_id])
    send_data post.attachment_data, filename: post.attachment_name
  end
end
