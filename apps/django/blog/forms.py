from django import forms

from .models import Note, Post, Tag

TagFormSet = forms.inlineformset_factory(Post, Tag, fields=["name"], extra=1)


class NoteForm(forms.ModelForm):
    class Meta:
        model = Note
        fields = ["title", "attachment"]
