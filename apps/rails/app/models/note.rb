class Note < ApplicationRecord
  include Attachable

  validates :title, length: { minimum: 3, maximum: 80 }
end
