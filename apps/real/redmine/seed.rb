sample = JSON.parse(File.read(File.join(ENV.fetch("SITE_DATA"), "sample.json")))

Setting.login_required = "1"
Setting.notified_events = []

user = User.find_by_login("admin")
user.login = sample["user"]["username"]
user.password = sample["user"]["password"]
user.must_change_passwd = false
user.save!(validate: false)
User.current = user

project = Project.create!(name: "Generated project", identifier: "sample")
Member.create!(project: project, principal: user, roles: [Role.givable.first])

# Only a feature has this field, so the form changes with the tracker.
IssueCustomField.create!(name: "Audience", field_format: "string", is_for_all: true, trackers: [Tracker.find_by!(name: "Feature")])

sample["posts"].each.with_index(1) do |post, number|
  Issue.create!(project: project, tracker: Tracker.sorted.first, author: user, subject: "Generated issue #{number}", description: post["body"])
end
