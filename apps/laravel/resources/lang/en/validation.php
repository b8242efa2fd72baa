<?php

return [
    'array' => 'The :attribute must be a list.',
    'file' => 'The :attribute must be a file.',
    'max' => ['string' => 'The :attribute must have at most :max characters.'],
    'min' => ['string' => 'The :attribute must have at least :min characters.'],
    'required' => 'The :attribute is required.',
    'string' => 'The :attribute must be text.',
    'uploaded' => 'The :attribute could not be uploaded. It may be too large.',
];
