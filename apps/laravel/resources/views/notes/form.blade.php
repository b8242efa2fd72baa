<h1>Edit note</h1>

<form action="{{ route('notes.update', $note) }}" method="POST" enctype="multipart/form-data"
      @if (request()->ajax()) class="fn-ajaxLoader" data-target="#note_{{ $note->id }}" data-swap="outer" @endif>
    @csrf @method('PUT')
    <label>Title <input name="title" value="{{ old('title', $note->title) }}"></label>
    @error('title') <div class="invalid-feedback">{{ $message }}</div> @enderror
    <label>Attachment <input name="attachment" type="file"></label>
    @error('attachment') <div class="invalid-feedback">{{ $message }}</div> @enderror
    <button type="submit">Save</button>
</form>
