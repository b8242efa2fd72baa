class Tag < ApplicationRecord
  belongs_to :post

  validates :name, length: { minimum: 2, maximum: 30 }
end
