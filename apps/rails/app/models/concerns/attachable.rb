# Keeps one uploaded file in the record, so that the site needs no Active Storage.
module Attachable
  def attachment=(upload)
    return unless upload.respond_to?(:original_filename)

    self.attachment_name = upload.original_filename
    self.attachment_data = upload.read
  end
end
