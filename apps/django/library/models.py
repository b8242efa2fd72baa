from django.core.validators import MinLengthValidator
from django.db import models


class Author(models.Model):
    name = models.CharField(max_length=80, unique=True)

    def __str__(self):
        return self.name


class Genre(models.Model):
    name = models.CharField(max_length=30, unique=True)

    def __str__(self):
        return self.name


class Book(models.Model):
    title = models.CharField(max_length=80, validators=[MinLengthValidator(3)])
    summary = models.TextField(blank=True)
    author = models.ForeignKey(Author, null=True, blank=True, on_delete=models.PROTECT)
    published = models.DateField(null=True, blank=True)
    genres = models.ManyToManyField(Genre, blank=True)
    excerpt = models.FileField(blank=True)

    def __str__(self):
        return self.title


class Chapter(models.Model):
    book = models.ForeignKey(Book, on_delete=models.CASCADE, related_name="chapters")
    heading = models.CharField(max_length=80, validators=[MinLengthValidator(3)])

    def __str__(self):
        return self.heading
