import json

from django.conf import settings
from django.contrib.auth.models import User
from django.core.management.base import BaseCommand
from django.db import transaction

from blog.models import Note, Post


class Command(BaseCommand):
    help = "Loads the generated sample data."

    @transaction.atomic
    def handle(self, *args, **options):
        sample = json.loads((settings.DATA_DIR / "sample.json").read_text())
        User.objects.create_superuser(**sample["user"])
        Note.objects.bulk_create(Note(**note) for note in sample["notes"])
        for fields in sample["posts"]:
            tags = fields.pop("tags")
            post = Post.objects.create(**fields)
            for tag in tags:
                post.tags.create(**tag)
