from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.contrib.auth.mixins import LoginRequiredMixin
from django.contrib.messages.views import SuccessMessageMixin
from django.core.files.storage import default_storage
from django.db import transaction
from django.http import FileResponse, Http404
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse_lazy
from django.utils.functional import cached_property
from django.views.decorators.vary import vary_on_headers
from django.views.generic import CreateView, DeleteView, DetailView, ListView, UpdateView

from .forms import NoteForm, TagFormSet
from .models import Note, Post


class PostListView(LoginRequiredMixin, ListView):
    model = Post


class PostDetailView(LoginRequiredMixin, DetailView):
    model = Post


class PostCreateView(LoginRequiredMixin, SuccessMessageMixin, CreateView):
    model = Post
    fields = ["title", "body", "attachment"]
    success_url = reverse_lazy("post-list")
    success_message = "Post was successfully created."

    @cached_property
    def formset(self):
        return TagFormSet(self.request.POST or None)

    def get_context_data(self, **kwargs):
        return super().get_context_data(formset=self.formset, **kwargs)

    @transaction.atomic
    def form_valid(self, form):
        if not self.formset.is_valid():
            return self.form_invalid(form)
        response = super().form_valid(form)
        self.formset.instance = self.object
        self.formset.save()
        return response


class PostUpdateView(LoginRequiredMixin, SuccessMessageMixin, UpdateView):
    model = Post
    fields = ["title", "body", "attachment"]
    success_url = reverse_lazy("post-list")
    success_message = "Post was successfully updated."


class PostDeleteView(LoginRequiredMixin, DeleteView):
    model = Post
    success_url = reverse_lazy("post-list")

    # Before Django 4.0, DeleteView has no form_valid(), so SuccessMessageMixin would do nothing here.
    def post(self, request, *args, **kwargs):
        if self.get_object().pinned:
            messages.error(request, "A pinned post cannot be deleted.")
            return redirect(self.success_url)
        response = super().post(request, *args, **kwargs)
        messages.success(request, "Post was successfully deleted.")
        return response


@login_required
def post_tags(request, pk):
    post = get_object_or_404(Post, pk=pk)
    formset = TagFormSet(request.POST or None, instance=post)
    if formset.is_valid() and "Fnbus-Validate" not in request.headers:
        formset.save()
        messages.success(request, "Tags were successfully updated.")
        return redirect(post)
    return render(request, "blog/post_tags.html", {"post": post, "formset": formset})


@login_required
def download(request, name):
    if not default_storage.exists(name):
        raise Http404
    return FileResponse(default_storage.open(name), as_attachment=True)


class NoteListView(LoginRequiredMixin, ListView):
    model = Note


@login_required
@vary_on_headers("X-Requested-With")
def note_update(request, pk):
    note = get_object_or_404(Note, pk=pk)
    fragment = request.headers.get("X-Requested-With") == "XMLHttpRequest"
    form = NoteForm(request.POST or None, request.FILES or None, instance=note)
    if form.is_valid():
        form.save()
        if fragment:
            return render(request, "blog/_note.html", {"note": note})
        messages.success(request, "Note was successfully updated.")
        return redirect("note-list")
    template = "blog/_note_form.html" if fragment else "blog/note_form.html"
    context = {"form": form, "note": note, "fragment": fragment}
    return render(request, template, context, status=422 if form.is_bound else 200)
