<div class="tag" data-repeat-part="row">
    <label for="rows_{{ $index }}_name">Name</label>
    <input id="rows_{{ $index }}_name" name="rows[{{ $index }}][name]" value="{{ $name }}"
           class="@error("rows.$index.name") is-invalid @enderror">
    @error("rows.$index.name")
        <div class="invalid-feedback">{{ $message }}</div>
    @enderror
    <button type="button" data-repeat-part="remove">Remove</button>
</div>
