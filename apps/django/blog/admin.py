from django.contrib import admin

from .models import Post, Tag


class TagInline(admin.TabularInline):
    model = Tag
    extra = 1


@admin.register(Post)
class PostAdmin(admin.ModelAdmin):
    inlines = [TagInline]
