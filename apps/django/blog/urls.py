from django.urls import path

from . import views

urlpatterns = [
    path("posts/", views.PostListView.as_view(), name="post-list"),
    path("posts/new/", views.PostCreateView.as_view(), name="post-create"),
    path("posts/<int:pk>/", views.PostDetailView.as_view(), name="post-detail"),
    path("posts/<int:pk>/edit/", views.PostUpdateView.as_view(), name="post-update"),
    path("posts/<int:pk>/delete/", views.PostDeleteView.as_view(), name="post-delete"),
    path("posts/<int:pk>/tags/", views.post_tags, name="post-tags"),
    path("notes/", views.NoteListView.as_view(), name="note-list"),
    path("notes/<int:pk>/edit/", views.note_update, name="note-update"),
    path("media/<path:name>", views.download),
]
