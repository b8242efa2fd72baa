class Post < ApplicationRecord
  include Attachable

  before_destroy { throw :abort if pinned? }

  has_many :tags, dependent: :destroy
  accepts_nested_attributes_for :tags, allow_destroy: true, reject_if: :all_blank

  validates :title, length: { minimum: 3, maximum: 80 }
end
