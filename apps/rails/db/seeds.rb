sample = JSON.parse(File.read(File.join(ENV.fetch("SITE_DATA"), "sample.json")))

ApplicationRecord.transaction do
  User.create!(sample["user"])
  Note.create!(sample["notes"])
  sample["posts"].each do |post|
    Post.create!(post.except("tags").merge(tags_attributes: post["tags"]))
  end
end
