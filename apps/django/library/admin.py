from django.contrib import admin

from .models import Author, Book, Chapter, Genre


class ChapterInline(admin.TabularInline):
    model = Chapter
    extra = 0


@admin.register(Book)
class BookAdmin(admin.ModelAdmin):
    list_display = ["title", "author", "published"]
    filter_horizontal = ["genres"]
    inlines = [ChapterInline]


admin.site.register([Author, Genre])
