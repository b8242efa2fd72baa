from django.contrib.auth.mixins import LoginRequiredMixin
from django.views.generic import ListView

from .models import Book


class BookListView(LoginRequiredMixin, ListView):
    queryset = Book.objects.select_related("author").order_by("-pk")
