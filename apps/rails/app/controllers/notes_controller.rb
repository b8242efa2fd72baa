class NotesController < ApplicationController
  layout -> { request.xhr? ? false : "application" }
  before_action :set_note, only: [:edit, :update]
  after_action { response.headers["Vary"] = "X-Requested-With" }

  def index
    @notes = Note.all
  end

  def edit
  end

  def update
    if !@note.update(note_params)
      render :edit, status: 422
    elsif request.xhr?
      render @note
    else
      redirect_to notes_url, notice: "Note was successfully updated.", status: :see_other
    end
  end

  private
    def set_note
      @note = Note.find(params[:id])
    end

    def note_params
      params.require(:note).permit(:title, :attachment)
    end
end
