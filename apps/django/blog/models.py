from django.core.validators import MinLengthValidator
from django.db import models
from django.urls import reverse


class Post(models.Model):
    title = models.CharField(max_length=80, validators=[MinLengthValidator(3)])
    body = models.TextField(blank=True)
    pinned = models.BooleanField(default=False)
    attachment = models.FileField(blank=True)

    def __str__(self):
        return self.title

    def get_absolute_url(self):
        return reverse("post-detail", args=[self.pk])


class Tag(models.Model):
    post = models.ForeignKey(Post, on_delete=models.CASCADE, related_name="tags")
    name = models.CharField(max_length=30, validators=[MinLengthValidator(2)])

    def __str__(self):
        return self.name


class Note(models.Model):
    title = models.CharField(max_length=80, validators=[MinLengthValidator(3)])
    attachment = models.FileField(blank=True)

    def __str__(self):
        return self.title
