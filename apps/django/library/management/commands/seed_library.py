import json

from django.conf import settings
from django.core.management.base import BaseCommand
from django.db import transaction

from library.models import Author, Book, Genre


class Command(BaseCommand):
    help = "Fills the library with generated books, as many as the blog has posts."

    @transaction.atomic
    def handle(self, *args, **options):
        sample = json.loads((settings.DATA_DIR / "sample.json").read_text())
        authors = [Author.objects.create(name=f"Generated author {number}") for number in (1, 2, 3)]
        for name in ("Cookery", "History", "Poetry", "Travel"):
            Genre.objects.create(name=name)
        for index, post in enumerate(sample["posts"]):
            book = Book.objects.create(
                title=f"Generated book {index + 1}", summary=post["body"], author=authors[index % len(authors)]
            )
            book.chapters.create(heading="First chapter")
