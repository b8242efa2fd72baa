<h1>Edit note</h1>

<form action="{{ route('notes.update', $note) }}" method="POST" enctype="multipart/form-data"
      class="fn-guard fn-autosave @if (request()->ajax()) fn-ajaxLoader @endif"
      data-target="#note_{{ $note->id }}" data-swap="outer"
      data-draft-owner="{{ auth()->id() }}" data-fn-on="discarded->autosave.clear">
    @csrf @method('PUT')
    <label>Title <input name="title" value="{{ old('title', $note->title) }}"></label>
    @error('title') <div class="invalid-feedback">{{ $message }}</div> @enderror
    <label>Attachment <input name="attachment" type="file"></label>
    @error('attachment') <div class="invalid-feedback">{{ $message }}</div> @enderror
    <button type="submit">Save</button>
</form>
