// Dies in the middle of a write that is too large for the cache, so that part of it has reached the disk.
import { transact } from "../storage/connection.js";

transact(process.argv[2], (db) => {
  db.exec("PRAGMA cache_size = 1; UPDATE products SET name = 'Half written', description = hex(zeroblob(20000))");
  process.kill(process.pid, "SIGKILL");
});
