@props(['name'])

<div class="field">
    <label for="{{ $name }}">{{ ucfirst($name) }}</label>
    <input id="{{ $name }}" name="{{ $name }}" {{ $attributes->class(['is-invalid' => $errors->has($name)]) }}>
    @error($name)
        <div class="invalid-feedback">{{ $message }}</div>
    @enderror
</div>
