ActiveRecord::Schema.define do
  create_table :users do |t|
    t.string :username, null: false
    t.string :password_digest, null: false
  end

  create_table :posts do |t|
    t.string :title, null: false
    t.text :body
    t.boolean :pinned, null: false, default: false
    t.string :attachment_name
    t.binary :attachment_data
  end

  create_table :tags do |t|
    t.references :post, null: false, foreign_key: true
    t.string :name, null: false
  end

  create_table :notes do |t|
    t.string :title, null: false
    t.string :attachment_name
    t.binary :attachment_data
  end
end
