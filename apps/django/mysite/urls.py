from django.contrib import admin
from django.contrib.auth.views import LoginView, LogoutView
from django.urls import include, path
from django.views.generic import RedirectView

from library.views import BookListView

urlpatterns = [
    path("", RedirectView.as_view(pattern_name="post-list")),
    path("", include("blog.urls")),
    path("books/", BookListView.as_view(), name="book-list"),
    path("accounts/login/", LoginView.as_view(), name="login"),
    path("accounts/logout/", LogoutView.as_view(), name="logout"),
    path("admin/", admin.site.urls),
]
