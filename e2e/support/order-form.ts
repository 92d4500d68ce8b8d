// A form for tests, with every control. It refers to the example forms.
export const ORDER = {
  pbcToken: 'roadmap',
  token: 'order',
  name: 'Order',
  fields: [
    { token: 'title', name: 'Title', control: 'input' },
    { token: 'price', name: 'Price', control: 'number' },
    { token: 'due', name: 'Due', control: 'date' },
    { token: 'at', name: 'At', control: 'time' },
    { token: 'paid', name: 'Paid', control: 'switch' },
    { token: 'status', name: 'Status', control: 'radio', options: ['Open', 'Closed'] },
    { token: 'extras', name: 'Extras', control: 'checkBox', options: ['Wrap', 'Card'] },
    { token: 'rating', name: 'Rating', control: 'rate' },
    { token: 'receipt', name: 'Receipt', control: 'upload' },
    { token: 'epic', name: 'Epic', control: 'select', source: 'epic' },
    { token: 'note', name: 'Note', control: 'textArea' },
  ],
};
