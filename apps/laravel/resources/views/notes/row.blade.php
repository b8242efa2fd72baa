<tr id="note_{{ $note->id }}">
    <td>{{ $note->title }}</td>
    <td>{{ $note->attachment_name }}</td>
    <td><a class="fn-ajaxLoader fn-overlay" href="{{ route('notes.edit', $note) }}" data-history>Edit</a></td>
</tr>
