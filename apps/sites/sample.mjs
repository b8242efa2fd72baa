// @ts-check
const SEASONS = ["Spring", "Summer", "Autumn", "Winter"];
const SUBJECTS = ["walks", "recipes", "reading", "repairs", "gardens"];

/**
 * The records that all three sites start with. The first post is pinned, and so refuses to be deleted.
 * @param {number} count How many posts, and how many notes.
 */
export function sampleData(count) {
  const indexes = [...Array(count).keys()];
  return {
    user: { username: "demo", password: "demo" },
    posts: indexes.map((index) => {
      const season = SEASONS[index % SEASONS.length];
      const subject = SUBJECTS[index % SUBJECTS.length];
      return {
        title: `${season} ${subject}`,
        body: `Generated sample text about ${subject}.`,
        pinned: index === 0,
        tags: [{ name: "generated" }, { name: subject }],
      };
    }),
    notes: indexes.map((index) => ({ title: `Generated note ${index + 1}` })),
  };
}
